-- Run in a Neovim that has a script open: writes what it sees to seen.txt, and saves the fixes.
local seen = {}

local function await_diagnostics(count)
  local function arrived()
    return #vim.diagnostic.get(0) == count
  end
  assert(vim.wait(60000, arrived, 10), "expected " .. count .. " diagnostics")
end

local function run()
  await_diagnostics(2)
  for _, diagnostic in ipairs(vim.diagnostic.get(0)) do
    local line = vim.fn.getline(diagnostic.lnum + 1)
    table.insert(seen, diagnostic.code .. " at " .. line:sub(diagnostic.col + 1, diagnostic.end_col))
  end

  vim.fn.search("-rf")
  local position = vim.lsp.util.make_position_params(0, "utf-16")
  local _, hover = next(vim.lsp.buf_request_sync(0, "textDocument/hover", position, 60000))
  table.insert(seen, hover.result.contents.value)

  for left, title in ipairs({ "Move -rf before the operands", "Apply all safe argwise fixes" }) do
    vim.ui.select = function(items, options, choose)
      for _, item in ipairs(items) do
        if vim.startswith(options.format_item(item), title) then
          return choose(item)
        end
      end
    end
    vim.lsp.buf.code_action()
    await_diagnostics(2 - left)
  end
  vim.cmd("write")
end

local ok, problem = pcall(run)
table.insert(seen, ok and "done" or problem)
vim.fn.writefile(vim.split(table.concat(seen, "\n"), "\n"), "seen.txt")
vim.cmd("quitall!")
