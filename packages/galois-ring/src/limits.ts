/** The most rows or columns of a matrix. Elimination is cubic. */
export const MAX_MATRIX_DIMENSION = 2048;

/** The most binary digits of the order of a Galois ring. */
export const MAX_RING_BITS = 2 ** 16;
