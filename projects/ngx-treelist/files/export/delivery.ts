/** Safari reads a download's address some time after the click. */
const DOWNLOAD_GRACE_MS = 60_000;

export function saveFile(document: Document, blob: Blob, name: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(blob);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_GRACE_MS);
}

/**
 * Opens the print dialog for a document of its own, which the app's styles and layout cannot reach.
 * `focusedElement` names what gets the focus back afterwards.
 */
export function printDocument(
  document: Document,
  html: string,
  focusedElement: () => Element | null,
): Promise<void> {
  document.querySelector('iframe.tl-print')?.remove();
  const focused = focusedElement() as HTMLElement | null;
  const frame = document.createElement('iframe');
  frame.className = 'tl-print';
  frame.tabIndex = -1;
  frame.setAttribute('aria-hidden', 'true');
  frame.setAttribute('sandbox', 'allow-same-origin allow-modals');
  // Some browsers print a blank page for a frame that is not displayed.
  frame.style.cssText = 'position: fixed; inset: 0; width: 0; height: 0; border: 0';
  frame.srcdoc = html;
  return new Promise((resolve) => {
    frame.addEventListener('load', () => {
      const view = frame.contentWindow!;
      view.addEventListener('afterprint', () =>
        setTimeout(() => {
          if (focusedElement() === frame) focused?.focus();
          frame.remove();
        }),
      );
      resolve();
      view.print();
    });
    document.body.append(frame);
  });
}
