export default {
gsw:{
currencyNames:{MVR:"Rufiyaa"}}}
