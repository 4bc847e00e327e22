export default {
nn:{
currencyNames:{BYN:0,RUR:0},
zoneNames:{America_Eastern:"normaltid for den nordamerikanske austkysten|sommartid for den nordamerikanske austkysten|tidssone for den nordamerikanske austkysten|EST|EDT|ET",Choibalsan:0,Mexico_Northwest:0},
cities:{"Asia/Choibalsan":0},
countries:{UN:"Dei sameinte nasjonane"},
numbers:{accountingFormat:0}}}
