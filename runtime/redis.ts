export { connectSessionStore, type RedisOptions } from './redis/connect.js'
