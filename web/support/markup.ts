/** Text that stays text in HTML and XML, inside an attribute too. */
export const escapeMarkup = (text: unknown) =>
  String(text).replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
