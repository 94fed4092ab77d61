/**
 * Some site generators load every script and style sheet that they find, on every
 * page. These make our files do nothing unless one of our own tags asked for them.
 */
import postcss, { type Container, type Rule } from "postcss";

/** Runs only from a tag with the attribute data-evenout. */
export function confinedScript(statements: string): string {
  return `document.currentScript?.hasAttribute("data-evenout")&&(()=>{${statements}})()`;
}

/** Leaves the script's text in `evenoutSource`, for web/stage/frame-script.ts. */
export function withOwnSource(statements: string): string {
  return `(function script(){${statements};self.evenoutSource="("+script+")()"})()`;
}

/** Applies only under a root with the attribute data-evenout. `:where` leaves every specificity as it was. */
export function confinedStyle(css: string): string {
  const sheet = postcss.parse(css);
  sheet.walkRules((rule) => {
    if (isInsideRuleOrKeyframes(rule)) return;
    rule.selectors = rule.selectors.map((selector) =>
      selector.replace(/^[\w*-]*/, "$&:where(html[data-evenout],html[data-evenout] *)"),
    );
  });
  return sheet.toString();
}

function isInsideRuleOrKeyframes({ parent }: Rule | Container): boolean {
  if (!parent) return false;
  const isKeyframes = "name" in parent && parent.name === "keyframes";
  return parent.type === "rule" || isKeyframes || isInsideRuleOrKeyframes(parent as Container);
}
