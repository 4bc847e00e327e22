export default {
ig:{
currencyNames:{LSL:"This is not a translation"}}}
