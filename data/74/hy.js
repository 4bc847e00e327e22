export default {
hy:{
currencyNames:{SLE:"Սիեռա Լեոնեի լեոնե",SLL:"Սիեռա Լեոնեի լեոնե (1964—2022)"},
cities:{"America/Ciudad_Juarez":"Սյուդադ Խուարես"},
countries:{IO:"Բրիտանական տարածք Հնդկական Օվկիանոսում"},
measures:{grain:null,pound:{},stone:null}}}
