// What the host gives each instance beside its memory. An import is named after the file that declares it.

/** The address of this instance's scratch. Threads that share one memory each have their own. */
export declare const scratch: usize
