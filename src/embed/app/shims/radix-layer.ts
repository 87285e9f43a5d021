// The original joins the layers of the host's Radix dialogs. The embed has its own copy of Radix, which
// cannot see those layers, so it would only add two focus guards to the host's page.
export const RadixLayer = () => null;
