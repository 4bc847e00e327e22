export default {
doi:{
indian:{"months.wide":["चेत्तर","बसाख","जेठ","हाड़","सौन","भाद्रो","अस्सू","कत्ता","मग्घर","पोह्","माघ","फग्गन"],"months.abbreviated":["चेत्तर","बसाख","जेठ","हाड़","सौन","भाद्रो","अस्सू","कत्ता","मग्घर","पोह्","माघ","फग्गन"],"months.alone.abbreviated":["चेत्तर","बसाख","जेठ","हाड़","सौन","भाद्रो","अस्सू","कत्ता","मग्घर","पोह्","माघ","फग्गन"],"months.alone.wide":["चेत्तर","बसाख","जेठ","हाड़","सौन","भाद्रो","अस्सू","कत्ता","मग्घर","पोह्","माघ","फग्गन"]},
measures:{millimeter:{},centimeter:{},meter:{},kilometer:{},inch:{},foot:{},yard:{},furlong:{},mile:{},grain:{},ounce:{},pound:{},stone:{},"millimeter.short":{},"centimeter.short":{},"meter.short":{},"kilometer.short":{},"inch.short":{},"foot.short":{},"yard.short":{},"furlong.short":{},"mile.short":{},"gram.short":{},"kilogram.short":{},"ton.short":null,"grain.short":{},"ounce.short":{},"pound.short":{},"stone.short":{}},
words:{now:"हून/इसलै"}}}
