import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { UserError } from '../../../support/user-error.js';
import { CONFIG_NAMES } from '../../config/config-file.js';
import { shellWord } from '../../../reports/summary/commands.js';
import { STARTER } from '../../config/starter.js';
import { defineCommand } from '../command.js';

export default defineCommand({
  flags: (parser) =>
    parser
      .positional('folder', { type: 'string', default: '.', describe: 'Where to write it' })
      .example('$0 init', 'Write a starter here; `samebits fuzz` then runs it'),

  async run({ folder }) {
    const taken = [...CONFIG_NAMES, ...Object.keys(STARTER)].map((name) => path.join(folder, name)).find(existsSync);
    if (taken) throw new UserError(`${taken} exists already, so nothing was written. Move it, or name another folder.`);
    for (const [name, text] of Object.entries(STARTER)) {
      const file = path.join(folder, name);
      try {
        mkdirSync(path.dirname(file), { recursive: true });
        writeFileSync(file, text, { flag: 'wx' });
      } catch (error) {
        throw new UserError(`Cannot write ${file}: ${(error as Error).message}`);
      }
      console.log(`Wrote ${file}`);
    }
    const config =
      path.resolve(folder) === path.resolve() ? '' : ` --config ${shellWord(path.join(folder, CONFIG_NAMES[0]))}`;
    console.log(`\nRun it: npx samebits fuzz${config}`);
    return 0;
  },
});
