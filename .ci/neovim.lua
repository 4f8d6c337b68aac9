-- Neovim's own client works in a Maven project. Nothing needs Maven, a JDK or the network.

local id

local function await(what, has_happened)
  assert(vim.wait(20000, has_happened, 10), 'gave up waiting for ' .. what)
end

local function press(keys)
  vim.api.nvim_feedkeys(vim.api.nvim_replace_termcodes(keys, true, false, true), 'nx', false)
end

local function await_errors(...)
  local wanted = { ... }
  await('the errors ' .. vim.inspect(wanted), function()
    local errors = vim.diagnostic.get(0, { severity = vim.diagnostic.severity.ERROR })
    return vim.deep_equal(vim.tbl_map(function(error) return error.code end, errors), wanted)
  end)
end

local function has_line(text)
  return vim.tbl_contains(vim.api.nvim_buf_get_lines(0, 0, -1, true), text)
end

local function go_to(text)
  assert(vim.fn.search('\\V' .. text, 'cw') > 0, text .. ' is not there')
end

local function jump(file, word)
  vim.lsp.buf.definition()
  await('the jump to ' .. file, function() return vim.fn.expand('%:t') == file end)
  assert(vim.fn.expand('<cword>') == word, vim.fn.getline('.'))
end

local function choose_action(title)
  vim.ui.select = function(actions, options, choose)
    for index, action in ipairs(actions) do
      if options.format_item(action):find(title, 1, true) then return choose(action, index) end
    end
    error(title .. ' is not among ' .. vim.inspect(actions))
  end
  vim.lsp.buf.code_action()
end

-- Takes the best offer for the word before the cursor. A headless Neovim shows no menu.
local function accept_completion()
  local encoding = vim.lsp.get_client_by_id(id).offset_encoding
  local function ask(method, params)
    return vim.lsp.buf_request_sync(0, method, params, 20000)[id].result
  end
  local offers = ask('textDocument/completion', vim.lsp.util.make_position_params(0, encoding))
  local best = ask('completionItem/resolve', (offers.items or offers)[1])
  local text = best.textEdit.newText:gsub('%$0', '')
  local edits = { { range = best.textEdit.range or best.textEdit.replace, newText = text } }
  vim.list_extend(edits, best.additionalTextEdits or {})
  vim.lsp.util.apply_text_edits(edits, vim.api.nvim_get_current_buf(), encoding)
end

local shop = 'src/main/java/shop/'
vim.fn.mkdir(shop, 'p')
vim.fn.writefile({
  '<project>',
  '  <groupId>shop</groupId><artifactId>shop</artifactId><version>1</version>',
  '  <properties><maven.compiler.release>17</maven.compiler.release></properties>',
  '</project>',
}, 'pom.xml')
-- The emoji takes two columns of UTF-16 and four bytes, so the positions after it must be converted.
local fields = '    String icon = "🛒"; Item first;'
vim.fn.writefile({ 'package shop;', '', 'class Cart {', fields, '}' }, shop .. 'Cart.java')
vim.fn.writefile({ 'package shop;', '', 'public record Item(int price) {}' }, shop .. 'Item.java')

id = vim.lsp.start_client({ cmd = { vim.env.NOVA, 'lsp' }, root_dir = vim.fn.getcwd() })
vim.api.nvim_create_autocmd('BufReadPost', {
  pattern = '*.java',
  callback = function(event) vim.lsp.buf_attach_client(event.buf, id) end,
})
vim.cmd('edit ' .. shop .. 'Cart.java')
local client = vim.lsp.get_client_by_id(id)
await('the server', function() return client.initialized end)

-- A syntax error, and its fix.
press('4GA int count<Esc>')
await_errors('missing-token')
choose_action(';')
await('the fix', function() return has_line(fields .. ' int count;') end)
await_errors()

-- A member is completed, and has the wrong type.
press('4Go<C-u>    String total = first.pr;<Esc>')
accept_completion()
assert(has_line('    String total = first.price();'), vim.fn.getline(5))
await_errors('mismatched-types')
press('5G^cwint<Esc>')
await_errors()

-- Only the POM makes the class path complete, and so an unknown class an error.
press('5Go<C-u>    BitSe sold;<Esc>^f ')
await_errors('unknown-type')
accept_completion()
assert(has_line('import java.util.BitSet;') and has_line('    BitSet sold;'))
await_errors()

-- A class is renamed with its file.
local cart = vim.api.nvim_get_current_buf()
go_to('Item first')
vim.lsp.buf.rename('Article')
await('the rename', function() return vim.fn.filereadable(shop .. 'Article.java') == 1 end)
assert(vim.fn.filereadable(shop .. 'Item.java') == 0)
vim.cmd('silent wall | buffer ' .. cart)
go_to('Article first')
jump('Article.java', 'Article')

-- Into the JDK, and on from there.
vim.cmd('buffer ' .. cart)
await_errors()
go_to('BitSet sold')
jump('BitSet.java', 'BitSet')
assert(not vim.fn.getfperm(vim.fn.expand('%')):find('w'), 'the file can be written')
go_to('Cloneable')
jump('Cloneable.java', 'Cloneable')

io.stdout:write('Neovim: errors, fixes, completion, import, rename and definitions work.\n')
vim.cmd('qall!')
