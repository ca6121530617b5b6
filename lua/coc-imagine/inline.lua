-- Neovim's half of autoload/coc/imagine/ghost.vim: virtual text in the line, which is taken away before each key runs.
local M = {}

local namespace = vim.api.nvim_create_namespace('imagine-preview')
-- These run a mapping's code, which may well read the screen. The keys that it types come here too.
local RUNS_CODE = { [vim.keycode('<Cmd>')] = true, ['\128\253g'] = true }

-- What is to show: its `stretches`, the `place` that they are for, and whether they are `is_drawn`.
local picture

local function place()
  local window = vim.api.nvim_get_current_win()
  local row, column = unpack(vim.api.nvim_win_get_cursor(window))
  return { window = window, buffer = vim.api.nvim_get_current_buf(), row = row - 1, column = column, text = vim.api.nvim_get_current_line() }
end

-- Returns the option that a mark needs to show in that window only.
local function confine(window)
  if vim.api.nvim__ns_set then
    vim.api.nvim__ns_set(namespace, { wins = { window } })
  elseif vim.api.nvim__win_add_ns then
    for _, each in ipairs(vim.api.nvim_list_wins()) do
      vim.api[each == window and 'nvim__win_add_ns' or 'nvim__win_del_ns'](each, namespace)
    end
    return true
  end
end

local function paint()
  local at, chunks = picture.place, {}
  for _, stretch in ipairs(picture.stretches) do
    local offset, text, group = unpack(stretch)
    chunks[offset] = vim.list_extend(chunks[offset] or {}, { { text, group } })
  end
  -- The lowest priority stands nearest to the cursor, before an inlay hint or a diagnostic.
  local options = { virt_text_pos = 'inline', hl_mode = 'combine', priority = 0 }
  if vim.api.nvim__ns_set or #vim.fn.win_findbuf(at.buffer) > 1 then
    options.scoped = confine(at.window)
  end
  for offset, virt_text in pairs(chunks) do
    options.virt_text = virt_text
    vim.api.nvim_buf_set_extmark(at.buffer, namespace, at.row, at.column + offset, options)
  end
  picture.is_drawn = true
end

local function wipe()
  if picture and picture.is_drawn and vim.api.nvim_buf_is_loaded(picture.place.buffer) then
    vim.api.nvim_buf_clear_namespace(picture.place.buffer, namespace, 0, -1)
    picture.is_drawn = false
  end
end

-- After a key that has changed nothing.
local function restore()
  if picture and not picture.is_drawn and vim.deep_equal(picture.place, place()) then
    paint()
  end
end

local function on_key(key)
  if picture and picture.is_drawn and not RUNS_CODE[key] then
    wipe()
    vim.schedule(restore)
  end
end

function M.draw(stretches)
  local wanted = { stretches = stretches, place = place(), is_drawn = true }
  if not vim.deep_equal(wanted, picture) then
    wipe()
    picture = wanted
    paint()
    vim.on_key(on_key, namespace)
  end
end

function M.clear()
  wipe()
  picture = nil
  vim.on_key(nil, namespace)
end

return M
