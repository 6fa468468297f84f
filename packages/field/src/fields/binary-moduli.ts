export const BINARY_MODULI: string = "";
