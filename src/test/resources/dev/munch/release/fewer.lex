%%
word : [a-z]+
space : " " -> skip
