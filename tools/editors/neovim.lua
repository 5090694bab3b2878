-- Run by neovim.ts as: nvim --headless --clean -n -l neovim.lua CONFIGURATION FILE
local PATIENCE = 60000

local function wait(what, condition)
  assert(vim.wait(PATIENCE, condition, 20), "Waited in vain: " .. what)
  io.stdout:write(what .. "\n")
end

local function finding(rule)
  return vim.iter(vim.diagnostic.get(0)):find(function(each)
    return each.code == rule and each.severity == vim.diagnostic.severity.WARN
  end)
end

local function line(number)
  return vim.fn.getline(number)
end

dofile(arg[1])
vim.cmd.edit(arg[2])

wait("Neovim shows a finding", function() return finding("dead-branch") end)
assert(line(finding("dead-branch").lnum + 1) == 'if(BACKEND STREQUAL "serail")')

local closer = assert(finding("redundant-closer-arguments"))
vim.api.nvim_win_set_cursor(0, { closer.lnum + 1, closer.col })
vim.lsp.buf.code_action({ apply = true, filter = function(action) return action.isPreferred end })
wait("Neovim applies a fix", function() return line(closer.lnum + 1) == "endif()" end)

vim.lsp.buf.format({ timeout_ms = PATIENCE })
wait("Neovim formats the file", function()
  return line(closer.lnum) == '  message(STATUS "Windows needs a driver")' and not finding("format")
end)

vim.fn.search("^add_sensor")
vim.lsp.buf.definition()
wait("Neovim goes to a definition", function()
  return vim.fn.expand("%:t") == "Sensors.cmake" and line(".") == "function(add_sensor name)"
end)
