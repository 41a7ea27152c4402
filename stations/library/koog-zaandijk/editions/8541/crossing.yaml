# Before abv 8857 there were no traffic lights, so art. 5 has no button to press or lamp to wait for.
procedures:
  van-wormerveer:
    columns: [{button: "-", lamp: "-"}]
  naar-wormerveer:
    columns: [{button: "-", lamp: "-"}]
