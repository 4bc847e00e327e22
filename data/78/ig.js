export default {
ig:{
currencyNames:{XCG:"Ego Guilder Caribbean",ZWG:"Ego Ọlaọcha Zimbabwe"},
zoneNames:{Africa_Western:"Oge Mpaghara Ọdịda Anyanwụ Afrịka",Hawaii:"Oge Izugbe Hawaii-Aleutian"},
measures:{millimeter:{other:"{0} millimita"},centimeter:{other:"{0} centimita"},meter:{other:"{0} mita"},kilometer:{other:"{0} kilomita"},inch:{other:"{0} inches"},foot:{other:"{0} feet"},yard:{other:"{0} yard"},chain:null,mile:{other:"{0} mile"},gram:{other:"{0} gram"},kilogram:{other:"{0} kilograms"},ton:{other:"{0} ton"},ounce:{other:"{0} ounce"},pound:{other:"{0} pound"},"meter.short":{},"inch.short":{},"foot.short":{},"yard.short":{},"chain.short":null,"mile.short":{},"ton.short":{},"grain.short":{other:"{0} gr"},"pound.short":{}}}}
