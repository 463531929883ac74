/** Where the pointer is in an element's own pixels, however its ancestors are scaled. */
export function pointIn(element: HTMLElement, { clientX, clientY }: MouseEvent) {
  const { left, top, width, height } = element.getBoundingClientRect();
  return {
    x: ((clientX - left) * element.offsetWidth) / (width || 1),
    y: ((clientY - top) * element.offsetHeight) / (height || 1),
  };
}
