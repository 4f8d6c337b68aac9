-- Neovim's own client opens a file, types a slip, sees one diagnostic, applies its fix, and jumps
-- to a definition in another file.

local function await(what, has_happened)
  assert(vim.wait(20000, has_happened, 10), 'gave up waiting for ' .. what)
end

local function press(keys)
  vim.api.nvim_feedkeys(vim.api.nvim_replace_termcodes(keys, true, false, true), 'nx', false)
end

-- The emoji takes two columns of UTF-16 and four bytes, so the positions after it must be converted.
local line = '    String icon = "🛒"; Item first;'
vim.fn.writefile({ 'package shop;', '', 'class Cart {', line, '}' }, 'Cart.java')
vim.fn.writefile({ 'package shop;', '', 'record Item(int price) {}' }, 'Item.java')

vim.cmd('edit Cart.java')
local id = vim.lsp.start_client({ cmd = { vim.env.NOVA, 'lsp' }, root_dir = vim.fn.getcwd() })
vim.lsp.buf_attach_client(0, id)
await('the server', function()
  local client = vim.lsp.get_client_by_id(id)
  return client and client.initialized
end)

press('4GA int count<Esc>')
await('a diagnostic', function() return #vim.diagnostic.get(0) > 0 end)
local diagnostics = vim.diagnostic.get(0)
assert(#diagnostics == 1 and diagnostics[1].lnum == 3, vim.inspect(diagnostics))

vim.ui.select = function(actions, _, choose) choose(actions[1], 1) end
vim.lsp.buf.code_action()
await('the fix', function() return vim.fn.getline(4) == line .. ' int count;' end)
await('the diagnostic to go', function() return #vim.diagnostic.get(0) == 0 end)

press('4G0fI')
vim.lsp.buf.definition()
await('the jump', function() return vim.fn.expand('%:t') == 'Item.java' end)
local cursor = vim.api.nvim_win_get_cursor(0)
assert(vim.deep_equal(cursor, { 3, #'record ' }), vim.inspect(cursor))

io.stdout:write('Neovim: diagnostic, fix and definition work.\n')
vim.cmd('qall!')
