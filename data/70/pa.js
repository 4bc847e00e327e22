export default {
pa:{
numbers:{currencyFormat:"¤ #,##,##0.00","arabext.currencyFormat":"¤#,##,##0.00"},
narrowCurrencySymbols:{RUR:"р."},
cities:{"Pacific/Kanton":0}}}
