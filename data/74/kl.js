export default {
kl:{
measures:{millimeter:0,centimeter:0,meter:0,kilometer:0,inch:0,foot:0,yard:0,furlong:0,mile:0,gram:0,kilogram:0,ton:0,grain:0,ounce:0,pound:0,stone:0,"millimeter.short":0,"centimeter.short":0,"meter.short":0,"kilometer.short":0,"inch.short":0,"foot.short":0,"yard.short":0,"furlong.short":0,"mile.short":0,"gram.short":0,"kilogram.short":0,"ton.short":0,"grain.short":0,"ounce.short":0,"pound.short":0,"stone.short":0}}}
