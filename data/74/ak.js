export default {
ak:{
currencyNames:{SLE:"Leone",SLL:"Leone (1964—2022)"},
countries:{IO:0}}}
