export default {
th:{
gregorian:{"periods.wide":0},
currencyNames:{SLE:"ลีโอนเซียร์ราลีโอน",SLL:"ลีโอนเซียร์ราลีโอน (1964—2022)"},
cities:{"America/Ciudad_Juarez":"ซิวดัดฮัวเรซ"},
measures:{inch:{},foot:{},yard:null,mile:null,ton:null,grain:null,ounce:{},pound:{}}}}
