/**
 * Node's flags for tests that collect garbage. While V8 optimises a function in the background, it keeps all that the
 * function closes over alive, which a test would now and then take for a leak.
 */
export const gcFlags = ['--expose-gc', '--no-concurrent-recompilation']
