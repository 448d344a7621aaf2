// Plural rules (Unicode TS 35, part 3, "Language Plural Rules"), as Java applies them: the operands `n` and `i` are
// both the number itself, and those that describe a fraction or an exponent are 0.

type Test = (count: number) => boolean;

/** Such as `i % 100 != 12..14,20` */
function relation(text: string): Test {
  const [, operand, modulus, sign, list] = /^(\w)(?: % (\d+))? (!?=) (.+)$/.exec(text) as RegExpExecArray;
  const ranges = list.split(',').map((range) => range.split('..').map(Number));
  return (count) => {
    const value = operand === 'n' || operand === 'i' || count === Infinity ? count : 0;
    const reduced = modulus === undefined || value === Infinity ? value : value % Number(modulus);
    return ranges.some(([low, high = low]) => reduced >= low && reduced <= high) === (sign === '=');
  };
}

/** For rules such as `one:n = 1;few:n = 3..6`, a function that gives a number's category. */
export function pluralRules(rules: string): (count: number) => string {
  const categories = rules
    .split(';')
    .filter(Boolean)
    .map((rule) => {
      const [name, condition] = rule.split(':');
      return { name, alternatives: condition.split(' or ').map((each) => each.split(' and ').map(relation)) };
    });
  return (count) =>
    categories.find(({ alternatives }) => alternatives.some((tests) => tests.every((test) => test(count))))?.name ??
    'other';
}
