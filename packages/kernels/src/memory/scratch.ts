// The scratch at the bottom of an arena, where the SIMD kernels pack their operands. Sizes are in bytes unless
// they say otherwise. assembly/ imports this file too, so it holds nothing but integer constants.

/** The height of the product's innermost tile: two vectors. */
export const TILE_HEIGHT = 32
/** The height of the block of A that is packed at a time. */
export const MAX_HEIGHT = 2048
/** The inner size of that block, in elements. */
export const MAX_DEPTH = 256
/** Extra columns in each packed panel, which keep the panels from competing for one set of the cache. */
export const PANEL_PADDING = 2

/** The columns of A that a thin product takes at a time. */
export const THIN_STRIP = 8

export const EDGE_TILE = 0
export const PACKED_B = 1024
export const PACKED_A = 16384

/** The scratch that one thread needs. */
export const SCRATCH_BYTES = PACKED_A + MAX_HEIGHT * (MAX_DEPTH + PANEL_PADDING)

// The threads' counters and their current job lie in the gap above the scratch, each in cache lines of its own.

/** The tasks that nobody has taken yet. Idle workers wait on it, and end when it is negative. */
export const UNCLAIMED = SCRATCH_BYTES
/** The tasks that are not done yet. The calling thread waits on it. */
export const UNFINISHED = SCRATCH_BYTES + 64
/** The arguments of the product that is being shared out. */
export const JOB = SCRATCH_BYTES + 128
