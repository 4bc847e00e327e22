export default {
br:{
chinese:{"months.abbreviated":["kentañ miz","eil miz","trede miz","pevare miz","pempvet miz","cʼhwecʼhvet miz","seizhvet miz","eizhvet miz","navet miz","dekvet miz","unnekvet miz","daouzekvet miz"],"months.alone.abbreviated":["kentañ miz","eil miz","trede miz","pevare miz","pempvet miz","cʼhwecʼhvet miz","seizhvet miz","eizhvet miz","navet miz","dekvet miz","unnekvet miz","daouzekvet miz"]},
"skeletons-chinese":{GyMMMEd:"r(U) MMM d, E",yyyyMMM:"r(U) MMM",yyyyMMMEd:"r(U) MMM d, E"},
currencySymbols:{PHP:0},
narrowCurrencySymbols:{BYN:0,RUR:0},
currencyNames:{CNH:0,XUA:0},
zoneNames:{Europe_Further_Eastern:0,Hawaii_Aleutian:0,Lord_Howe:0,Mexico_Pacific:0,North_Mariana:0,Ponape:0},
measures:{grain:0,"grain.short":0},
words:{"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0},
dangi:{"months.abbreviated":0,"months.alone.abbreviated":0}}}
