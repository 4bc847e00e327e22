export default {
kk:{
islamic:{"months.abbreviated":["Мұх.","Саф.","Раб. I","Раб. II","Жұм. I","Жұм. II","Ереж.","Шағ.","Рам.","Шәу.","Зұлқ.","Зұлх."],"months.wide":["Мұхаррам","Сафар","Рабиғул әууәл","Рабиғул ахир","Жұмадәл аууәл","Жұмадәл ахир","Ережеп","Шағбан","Рамазан","Шәууал","Зұлқағда","Зұлхижжа"],"months.alone.abbreviated":["Мұх.","Саф.","Раб. І","Раб. ІІ","Жұм. I","Жұм. II","Ереж.","Шағ.","Рам.","Шәу.","Зұлқ.","Зұлх."],"months.alone.wide":["Мұхаррам","Сафар","Рабиғул әууәл","Рабиғул ахир","Жұмадәл аууәл","Жұмадәл ахир","Ережеп","Шағбан","Рамазан","Шәууал","Зұлқағда","Зұлхижжа"],"eras.wide":["ХЖ"],"eras.abbreviated":["ХЖ"],"eras.narrow":["ХЖ"]},
chinese:{"months.abbreviated":["1-ай","2-ай","3-ай","4-ай","5-ай","6-ай","7-ай","8-ай","9-ай","10-ай","11-ай","12-ай"],"months.wide":["Бірінші ай","Екінші ай","Үшінші ай","Төртінші ай","Бесінші ай","Алтыншы ай","Жетінші ай","Сегізінші ай","Тоғызыншы ай","Оныншы ай","Он бірінші ай","Он екінші ай"],"months.alone.abbreviated":["1-ай","2-ай","3-ай","4-ай","5-ай","6-ай","7-ай","8-ай","9-ай","10-ай","11-ай","12-ай"],"months.alone.wide":["Бірінші ай","Екінші ай","Үшінші ай","Төртінші ай","Бесінші ай","Алтыншы ай","Жетінші ай","Сегізінші ай","Тоғызыншы ай","Оныншы ай","Он бірінші ай","Он екінші ай"],date:["EEEE, MMMM d, r(U)","MMMM d, r(U)","MMM d, r","M/d/r"]},
zoneNames:{Kazakhstan:"Қазақстан уақыты",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"America/Nipigon":0,"America/Pangnirtung":0,"America/Rainy_River":0,"America/Santa_Isabel":0,"America/Thunder_Bay":0,"America/Yellowknife":0,"Asia/Choibalsan":0,"Australia/Currie":0,"Europe/Uzhgorod":0,"Europe/Zaporozhye":0,"Pacific/Johnston":0}},
kk_Cyrl:{
about:{parent:"kk"}},
kk_Cyrl_KZ:{
about:{parent:"kk_Cyrl"}}}
