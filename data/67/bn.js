export default {
bn:{
currencySymbols:{PHP:0},
narrowCurrencySymbols:{BYN:0},
zoneNames:{Europe_Further_Eastern:"অতিরিক্ত-পূর্ব ইউরোপীয় সময়",Acre:0,Yukon:0},
countries:{MO:"ম্যাকাও এসএআর চীনা"},
measures:{grain:0,"grain.short":0},
words:{"kilobyte.binary":0}}}
