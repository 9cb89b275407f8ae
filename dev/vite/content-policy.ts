import type { Plugin } from 'vite';
import { CONTENT_POLICY } from '../../src/cli/content-policy.ts';

/** Puts the policy into every built page. The dev server's own client would break it. */
export function contentPolicy(): Plugin {
  return {
    name: 'tonepath:content-policy',
    apply: 'build',
    transformIndexHtml: (html) =>
      html.replace(
        /<meta charset[^>]*>/,
        `$&\n    <meta http-equiv="Content-Security-Policy" content="${CONTENT_POLICY}" />`,
      ),
  };
}
