-- Neovim's half of autoload/coc/imagine/listener.vim.
-- The callbacks run no Vim script, which is slow and which <C-c> would break off with a traceback.
local M = {}

-- By buffer: its changes since they were last taken, and how often b:changedtick has risen.
local heard = {}

function M.start(bufnr, most_changes)
  local own = { ticks = 0, changes = {} }
  heard[bufnr] = own
  vim.api.nvim_buf_attach(bufnr, false, {
    on_lines = function(_, _, _, top, old_end, new_end)
      -- Returning true ends the listener.
      if heard[bufnr] ~= own or own.ticks >= most_changes then
        return true
      end
      own.ticks = own.ticks + 1
      table.insert(own.changes, { top, old_end, new_end - old_end })
    end,
    on_changedtick = function()
      own.ticks = own.ticks + 1
    end,
  })
end

function M.stop(bufnr)
  heard[bufnr] = nil
end

function M.take(bufnr)
  local own = heard[bufnr]
  local taken = { own.ticks, own.changes }
  own.ticks, own.changes = 0, {}
  return taken
end

return M
