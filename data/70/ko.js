export default {
ko:{
currencyNames:{BOB:"볼리비아노",BWP:"보츠와나 폴라",CDF:"콩고 프랑 콩골라스",CZK:"체코 공화국 코루나",GHS:"가나 시디",HTG:"하이티 구르드",KHR:"캄보디아 리얄",KZT:"카자흐스탄 텐게",MAD:"모로코 디렘",MWK:"말라위 콰쳐",NGN:"니제르 나이라",NIC:"니카라과 코르도바",NIO:"니카라과 코르도바 오로",OMR:"오만 리얄",PLN:"폴란드 즐로티",SGD:"싱가폴 달러",TRL:"터키 리라",TRY:"신 터키 리라",UYU:"우루과이 페소 우루과요",ZMW:"잠비아 콰쳐"},
cities:{"Pacific/Kanton":0},
countries:{TF:"프랑스 남부 지방"}}}
