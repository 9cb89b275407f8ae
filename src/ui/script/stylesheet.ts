import type { ScriptFile } from '@/plugin/script/source';

/** Others, such as @font-face and @property, would act on the whole page. */
const SCOPABLE = /^(?!@)|^@(media|supports|container|layer|keyframes)\b/;
const PAGE_SELECTOR = /(?<=^|,\s*)(?:(?:html|:root)(?:\s+body)?|body)(?![\w-])/g;
const FIXED_COLOUR = /(?:color|background|fill|stroke)['"]?\s*[:=,]\s*['"]?\s*(?:#[\da-f]{3}|rgb|hsl|white)/i;

let lastScope = 0;
const scopes = new WeakMap<ScriptFile, string>();

/** Adds a script's stylesheet to the page, for use only inside an element whose `data-script` is the result. */
export function adoptStylesheet(file: ScriptFile): string {
  const known = scopes.get(file);
  if (known) return known;
  const scope = String(++lastScope);
  scopes.set(file, scope);

  const parsed = new CSSStyleSheet();
  parsed.replaceSync(file.css);
  const scoped = new CSSStyleSheet();
  scoped.replaceSync(`@scope ([data-script="${scope}"]) {}`);
  const block = scoped.cssRules[0] as CSSGroupingRule | undefined;
  // Rule by rule, so that a stray brace cannot end the scope. A browser without @scope gets none of them.
  for (const rule of parsed.cssRules) {
    if (rule instanceof CSSStyleRule) rule.selectorText = rule.selectorText.replace(PAGE_SELECTOR, ':scope');
    if (SCOPABLE.test(rule.cssText)) block?.insertRule(rule.cssText, block.cssRules.length);
  }
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, scoped];
  return scope;
}

/** Whether it sets colours of its own outside a canvas. It then chose them for EffeTune's dark page. */
export const assumesDarkPage = ({ code, css }: ScriptFile): boolean =>
  FIXED_COLOUR.test(css) || FIXED_COLOUR.test(code);
