export default {
lrc:{
measures:{millimeter:0,centimeter:0,meter:0,kilometer:0,inch:0,foot:0,yard:0,furlong:0,mile:0,gram:0,kilogram:0,ton:0,grain:0,ounce:0,pound:0,stone:0}}}
