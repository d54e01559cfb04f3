// Each operation is one script, and so one atomic round trip. A session is a hash. Two sorted sets, scored by the time
// of last use, count the sessions: those whose cookie has come back, and the rest.

const prelude = `
local session, claimed, unclaimed = KEYS[1], KEYS[2], KEYS[3]
local time = redis.call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)
local function touch(index, timeout)
  redis.call('ZREM', unclaimed, session)
  redis.call('ZADD', index, now, session)
  redis.call('PEXPIRE', session, timeout)
  redis.call('PEXPIRE', index, timeout)
end
local function write(first)
  for i = first, #ARGV, 2 do
    if ARGV[i + 1] == '' then redis.call('HDEL', session, ARGV[i])
    else redis.call('HSET', session, ARGV[i], ARGV[i + 1]) end
  end
end`

/** Takes the timeout. */
const load = `${prelude}
local fields = redis.call('HGETALL', session)
if #fields > 0 then touch(claimed, ARGV[1]) end
return fields`

/** Takes the timeout, the most sessions and the grace, then fields and texts in turn. */
const create = `${prelude}
redis.call('ZREMRANGEBYSCORE', claimed, '-inf', now - ARGV[1])
redis.call('ZREMRANGEBYSCORE', unclaimed, '-inf', now - ARGV[1])
while redis.call('ZCARD', claimed) + redis.call('ZCARD', unclaimed) >= tonumber(ARGV[2]) do
  local oldest = redis.call('ZRANGEBYSCORE', unclaimed, '-inf', now - ARGV[3], 'LIMIT', 0, 1)[1]
  if not oldest then return 0 end
  redis.call('ZREM', unclaimed, oldest)
  redis.call('DEL', oldest)
end
redis.call('HSET', session, 'created', now)
write(4)
touch(unclaimed, ARGV[1])
return 1`

/** Takes the timeout, the guard's field and text, then fields and texts in turn. An empty one stands for none. */
const update = `${prelude}
if redis.call('EXISTS', session) == 0 then return 0 end
if ARGV[2] ~= '' and (redis.call('HGET', session, ARGV[2]) or '') ~= ARGV[3] then return 0 end
write(4)
touch(claimed, ARGV[1])
return 1`

/** Takes the new key. */
const rename = `${prelude}
if redis.call('EXISTS', session) == 0 then return 0 end
redis.call('RENAME', session, ARGV[1])
for _, index in ipairs({ claimed, unclaimed }) do
  local used = redis.call('ZSCORE', index, session)
  if used then
    redis.call('ZADD', index, used, ARGV[1])
    redis.call('ZREM', index, session)
  end
end
return 1`

const destroy = `${prelude}
redis.call('ZREM', claimed, session)
redis.call('ZREM', unclaimed, session)
return redis.call('DEL', session)`

export const scripts = { load, create, update, rename, destroy }
