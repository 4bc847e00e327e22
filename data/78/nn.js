export default {
nn:{
gregorian:{time:0},
currencyNames:{SLL:"sierraleonske leonar (1964–2022)|sierraleonsk leone (1964–2022)",SLE:"sierraleonske leonar|sierraleonsk leone"},
zoneNames:{Africa_Western:0},
cities:{"Asia/Hovd":0,"America/Cuiaba":0},
buddhist:{time:0},
japanese:{time:0},
roc:{time:0},
persian:{time:0},
islamic:{time:0},
hebrew:{time:0},
coptic:{time:0},
ethiopic:{time:0},
indian:{time:0},
chinese:{time:0}}}
