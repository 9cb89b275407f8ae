import * as v from 'valibot';
import type { ScriptSource } from '@/plugin/script/source';
import type { RecordKind } from './records';

const text = v.string();
const SCRIPT = v.looseObject({ name: text, description: text, className: text, fileName: text, code: text, css: text });

/** The script plugins that the user has installed. */
export const scriptsRecord: RecordKind<readonly ScriptSource[]> = {
  key: 'scripts',
  label: 'list of script plugins',
  version: 1,
  encode: (scripts) => ({ scripts }),
  decode: (saved) => v.parse(v.object({ scripts: v.array(SCRIPT) }), saved).scripts,
};
