export default {
pa:{
skeletons:{GyMMMd:"d MMM y"},
numbers:{currencyFormat:"¤ #,##,##0.00","arabext.currencyFormat":"¤#,##,##0.00"},
narrowCurrencySymbols:{RUR:"р."},
cities:{"Pacific/Kanton":0},
"skeletons-islamic":{GyMMMd:0}}}
