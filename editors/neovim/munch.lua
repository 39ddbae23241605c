-- Munch's language server in Neovim 0.8 or later. Copy this file to ~/.config/nvim/plugin/.
vim.filetype.add({ extension = { lex = 'munch', flex = 'jflex', jflex = 'jflex' } })
vim.api.nvim_create_autocmd('FileType', {
  pattern = { 'munch', 'jflex' },
  callback = function()
    vim.lsp.start({ name = 'munch', cmd = { 'munch', 'lsp' }, root_dir = vim.fn.getcwd() })
  end,
})
