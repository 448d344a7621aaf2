// Editing a sequence of calls, whose arguments name earlier calls by their places.
import { isLink, type Call, type Link, type Tagged, type Value } from '../../../engine/catalogue/types.js';

function mapValue(value: Value, change: (link: Link) => Link): Value {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return (value as Value[]).map((item) => mapValue(item, change));
  if (isLink(value)) return change(value);
  return 'type' in value ? { type: value.type, value: mapValue((value as Tagged).value, change) } : value;
}

export function mapLinks({ op, args }: Call, change: (link: Link) => Link): Call {
  return { op, args: args.map((arg) => mapValue(arg, change)) };
}

export function linksIn(call: Call): Link[] {
  const links: Link[] = [];
  mapLinks(call, (link) => (links.push(link), link));
  return links;
}

/** Without these calls, and without those that need what they return. */
export function without(calls: readonly Call[], isDropped: (step: number) => boolean): Call[] {
  const places: (number | undefined)[] = [];
  const kept: Call[] = [];
  calls.forEach((call, step) => {
    if (isDropped(step) || linksIn(call).some((link) => places[link.step] === undefined)) return;
    places[step] = kept.push(mapLinks(call, (link) => ({ ...link, step: places[link.step] as number }))) - 1;
  });
  return kept;
}

/** `head`, which began as the first `count` calls and has grown since, then the rest. */
export function rejoined(head: readonly Call[], calls: readonly Call[], count: number): Call[] {
  const moved = (link: Link): Link => (link.step < count ? link : { ...link, step: link.step + head.length - count });
  return [...head, ...calls.slice(count).map((call) => mapLinks(call, moved))];
}
