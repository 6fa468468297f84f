/** V8 keeps arrays of up to 16 entries on its heap. A longer one needs a buffer, which costs far more than a view. */
const ON_HEAP_LENGTH = 16;
/** 16 kB. A small slab bounds what one surviving array can keep alive. */
const SLAB_LENGTH = 4096;

let slab: ArrayBuffer | undefined;
let used = 0;

/** A zeroed array. Short ones are cut from a shared slab, as Node does for its buffers; no part is handed out twice. */
export function allocate(length: number): Int32Array {
  if (length <= ON_HEAP_LENGTH || 4 * length > SLAB_LENGTH) return new Int32Array(length);
  if (!slab || used + length > SLAB_LENGTH) {
    slab = new ArrayBuffer(4 * SLAB_LENGTH);
    used = 0;
  }
  used += length;
  return new Int32Array(slab, 4 * (used - length), length);
}

export function copy(array: ArrayLike<number>): Int32Array {
  const result = allocate(array.length);
  result.set(array);
  return result;
}
