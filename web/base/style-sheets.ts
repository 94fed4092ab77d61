/** The styles that a figure has added to its document or shadow root. */
export class StyleSheets {
  private readonly root: HTMLElement;
  private readonly sheets = new Map<string, CSSStyleSheet | undefined>();

  constructor(root: HTMLElement) {
    this.root = root;
  }

  add(css: string): void {
    if (!this.sheets.has(css)) this.sheets.set(css, undefined);
    this.renew();
  }

  /** A sheet belongs to one document, and the browser drops it when the figure moves to another. */
  renew(): void {
    const view = this.root.ownerDocument.defaultView;
    const scope = this.root.getRootNode() as Document | ShadowRoot;
    for (const [css, old] of this.sheets) {
      if (!view || (old && scope.adoptedStyleSheets.includes(old))) continue;
      // Unlike a style element, this needs nothing from a content security policy.
      const sheet = new view.CSSStyleSheet();
      sheet.replaceSync(css);
      this.sheets.set(css, sheet);
      scope.adoptedStyleSheets = [...scope.adoptedStyleSheets, sheet];
    }
  }
}
