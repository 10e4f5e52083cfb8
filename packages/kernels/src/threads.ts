export { stopThreads, type ThreadsStatus, useThreads } from './threads/use-threads.js'
