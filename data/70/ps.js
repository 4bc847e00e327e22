export default {
ps:{
numbers:{currencyFormat:"#,##0.00 ¤","arab.currencyFormat":null},
currencyNames:{PHP:"فلپاينۍ پسوز|فلپاينۍ پسو",QAR:"قطري ريالونه|قطري ريال",SYP:"سوريايي پونډونه|سوريايي پونډ",THB:"تهايي باتونه|تهايي بات"},
cities:{"Europe/Kiev":"کیو"}}}
