// Preloaded into a measured process, to report its peak memory.
process.on('exit', () => console.log(`maxRSS ${process.resourceUsage().maxRSS}`))
