#!/usr/bin/env lua
--[[ Counts the words of a text,
     and prints the commonest first. ]]

local Tally = {}
Tally.__index = Tally

function Tally.new()
  return setmetatable({ counts = {}, total = 0 }, Tally)
end

function Tally:add(...)
  for _, word in ipairs { ... } do
    self.counts[word] = (self.counts[word] or 0) + 1
    self.total = self.total + 1
  end
end

local text <const> = [==[
the quick fox [[jumps]] over the lazy dog, and the dog sleeps
]==]

local tally = Tally.new()
for word in text:gmatch "%a+" do
  if #word < 3 then goto continue end -- too short to count
  tally:add(word:lower())
  ::continue::
end

local words = {}
for word in pairs(tally.counts) do words[#words + 1] = word end
table.sort(words, function(a, b)
  local m, n = tally.counts[a], tally.counts[b]
  return m > n or m == n and a < b
end)

for i = 1, 1 << 2 do
  local count = tally.counts[words[i]];
  (i == 1 and io.stderr or io.stdout):write(('%-6s\t%3d%%\n'):format(words[i], 100 * count // tally.total))
end
