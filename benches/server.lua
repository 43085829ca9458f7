-- For wrk: posts each line of a file in turn.
local requests, sent = {}, 0

function init(arguments)
  for line in io.lines(arguments[1]) do
    local body = '{"text":"' .. line:gsub('[\\"]', "\\%0"):gsub("%c", " ") .. '"}'
    requests[#requests + 1] = wrk.format("POST", nil, { ["Content-Type"] = "application/json" }, body)
  end
end

function request()
  sent = sent + 1
  return requests[sent % #requests + 1]
end
