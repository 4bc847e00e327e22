export default {
ff:{
skeletons:{y:0},
"skeletons-generic":{y:"y"},
currencyNames:{SLE:"Lewoon Seraa Liyon",SLL:"Lewoon Seraa Liyon (1964—2022)"},
countries:{IO:0}},
ff_Adlm:{
"skeletons-chinese":{GyMMMM:0},
currencyNames:{SLE:"𞤤𞤫𞤴𞤮𞤲𞤶𞤭 𞤅𞤫𞤪𞤢𞤤𞤭𞤴𞤢𞤲𞤳𞤮|𞤤𞤫𞤴𞤮𞤲 𞤅𞤫𞤪𞤢𞤤𞤭𞤴𞤢𞤲𞤳𞤮",SLL:"𞤤𞤫𞤴𞤮𞤲𞤶𞤭 𞤅𞤫𞤪𞤢𞤤𞤭𞤴𞤢𞤲𞤳𞤮 - 1964-2022|𞤤𞤫𞤴𞤮𞤲 𞤅𞤫𞤪𞤢𞤤𞤭𞤴𞤢𞤲𞤳𞤮 - 1964-2022"},
countries:{IO:0}},
ff_Adlm_SL:{
currencyNames:{SLE:0}},
ff_Latn_SL:{
currencyNames:{SLE:0}}}
