-- Does with the file $SPEC what a user would: reads the diagnostic, and takes the first fix.
local function await(what, done)
  assert(vim.wait(60000, done, 20), 'gave up waiting for ' .. what)
end
local function say(line)
  io.stdout:write(line, '\n')
end

-- Debian 12 has Neovim 0.7, which lacks two things that the set-up uses.
if not vim.lsp.start then
  vim.lsp.start = function(config) vim.lsp.buf_attach_client(0, vim.lsp.start_client(config)) end
  vim.cmd('autocmd BufRead *.lex set filetype=munch')
end

local done, failure = pcall(function()
  vim.cmd('silent edit ' .. vim.fn.fnameescape(vim.env.SPEC))
  await('a diagnostic', function() return #vim.diagnostic.get(0) > 0 end)
  local shown = vim.diagnostic.get(0)[1]
  local float = vim.diagnostic.open_float({ scope = 'buffer', header = '', prefix = '', suffix = '' })
  say(('line %d shows: %s'):format(shown.lnum + 1, vim.api.nvim_buf_get_lines(float, 0, 1, true)[1]))
  say('it marks: ' .. vim.fn.getline(shown.lnum + 1):sub(shown.col + 1, shown.end_col))

  vim.ui.select = function(choices, options, choose)
    say('offered: ' .. options.format_item(choices[1]))
    choose(choices[1], 1)
  end
  vim.api.nvim_win_set_cursor(0, { shown.lnum + 1, shown.col })
  vim.lsp.buf.code_action()
  await('the fix', function() return vim.bo.modified and #vim.diagnostic.get(0) == 0 end)
  say('no diagnostic is left')
  vim.cmd('silent write')
end)
if not done then
  io.stderr:write(tostring(failure))
end
vim.cmd(done and 'qall!' or 'cquit')
