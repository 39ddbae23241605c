digit = [0-9]
%%
number : {digit} {digt}*
